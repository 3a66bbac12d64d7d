const TAKES_TWO = /^(unordered_)?(multi)?map$/;
const TAKES_ONE =
  /^((unordered_)?(multi)?set|(priority_)?queue|stack|vector|deque|(forward_)?list|basic_string(_view)?|duration|time_point|unique_ptr)$/;

/** How many arguments a template of the standard library must be given. */
export const requiredInStd = (name: string): number => (TAKES_TWO.test(name) ? 2 : TAKES_ONE.test(name) ? 1 : Infinity);
