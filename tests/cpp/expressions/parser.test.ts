import { describe, expect, test } from 'vitest';
import { bodyOf, childrenOf } from '../../../src/cpp/expressions/index.ts';
import { libraryOf } from '../../support/library.ts';
import { expressionOf, outline, statementsOf } from './outline.ts';

describe('expressions', () => {
  test.each([
    ['a + b * c - d', '(- (+ a (* b c)) d)'],
    ['a = b += c', '(= a (+= b c))'],
    ['a ? b : c ? d : e', '(conditional a b (conditional c d e))'],
    ['a >> b >= c', '(>= (>> a b) c)'],
    ['a >>= 2', '(>>= a 2)'],
    ['not a and b or c', '(|| (&& (! a) b) c)'],
    ['*p++ = -x', '(= (* (postfix++ p)) (- x))'],
    ['a.b->c(1)[2]', '(subscript (call (->c (.b a)) 1) 2)'],
    ['x.template get<0>()', '(call (.get x 0))'],
    ['x.operator()(1)', '(call (.operator() x) 1)'],
    ['p->~T()', '(call (->~T p))'],
    ['a, b, c', '(comma a b c)'],
    ['"one" "two"', '"one"'],
    ['T{1, {2}}', '(construct T 1 (braces 2))'],
    ['point{.x = 1}', '(construct point 1)'],
    ['typename T::type(x)', '(construct T::type x)'],
    ['unsigned(x)', '(construct unsigned x)'],
    ['::new (p) T(args...)', '(new p T (expansion args))'],
    ['delete[] p', '(delete p)'],
    ['sizeof...(Ts) + sizeof(T*) + sizeof x', '(+ (+ query (query (pointer T))) (query x))'],
    ['static_cast<const T&>(x)', '(cast (lvalue-reference (const T)) x)'],
    ['(int)-x', '(cast int (- x))'],
    ['(T*)p', '(cast (pointer T) p)'],
    ['(T) x', '(cast T x)'],
    ['(a) - b', '(- a b)'],
    ['(std::max)(a, b)', '(call std::max a b)'],
    ['(xs + ...)', '(fold+ xs)'],
    ['(... && f(xs))', '(fold&& (call f xs))'],
    ['(out << ... << xs)', '(fold<< out xs)'],
    ['(f(xs), ...)', '(fold, (call f xs))'],
    ['decltype(x)::size', '(size x)'],
    ['[&, y = f(x)](auto z) mutable -> int { return z; }', '(lambda auto (call f x) auto int (block (return z)))'],
    ['[]<class T>(T t) {}', '(lambda T block)'],
    [
      'requires(T t) { t.a(); typename T::b; { *t } noexcept -> same_as<int>; requires C<T>; }',
      '(requires T (valid (call (.a t))) (names-type T::b) (valid (* t) int) (holds (C T)))',
    ],
  ])('reads %s', (source, tree) => expect(outline(expressionOf(source))).toBe(tree));

  test.each([
    ['f<int>(x)', '(call (f int) x)'],
    ['a<b<c>>::d', '(a::d (b c))'],
    ['a < b ? b : a', '(conditional (< a b) b a)'],
    ['a < b && c > d', '(&& (< a b) (> c d))'],
    ['f(a < b, c > 0)', '(call f (< a b) (> c 0))'],
    ['i < std::limits<int>::max()', '(< i (call (std::limits::max int)))'],
    ['trait<T>::value < 3', '(< (trait::value T) 3)'],
    ['pick<N < 3>::type', '(pick::type (< N 3))'],
    ['pick<(a > b)>()', '(call (pick (> a b)))'],
    ['pick<A && B>::value', '(pick::value (&& A B))'],
  ])('tells what the < is in %s', (source, tree) => expect(outline(expressionOf(source))).toBe(tree));

  test('compares a name that is known to be a value', () => {
    expect(outline(expressionOf('a<b>(c)', ['a']))).toBe('(> (< a b) c)');
  });
});

describe('statements', () => {
  test.each([
    ['T x;', '(let x T)'],
    ['const T* p = q, r;', '(let p,r (pointer (const T)) q (const T))'],
    ['std::vector<T> v(3);', '(let v (std::vector T) 3)'],
    ['f(x);', '(call f x)'],
    ['auto&& [a, b] = f();', '(let a+b (rvalue-reference auto) (call f))'],
    ['int (*f)(int) = g;', '(let f (exotic int) g)'],
    ['typedef typename T::type type; using other = T*;', '(alias T::type) (alias (pointer T))'],
    ['int a; a * b;', '(let a int) (* a b)'],
    ['if (a && b) f(); else g();', '(if (&& a b) (call f) (call g))'],
    ['if constexpr (T x = f(); x) {}', '(if-constexpr (let x T (call f)) x block)'],
    ['if (T* p = f()) [[likely]] g();', '(if (let p (pointer T) (call f)) (call g))'],
    ['for (int i = 0; i < n; ++i) f();', '(loop (let i int 0) (< i n) (++ i) (call f))'],
    ['for (;;) break;', '(loop block)'],
    ['for (int i = 0; auto x : xs) ;', '(range-for (let i int 0) auto xs block)'],
    ['do f(); while (g());', '(loop (call g) (call f))'],
    ['switch (x) { case a::b: default: f(); }', '(switch x (block (call f)))'],
    [
      'try { f(); } catch (const E& e) { throw; } catch (...) {}',
      '(try (block (call f)) (lvalue-reference (const E)) (block throw) block)',
    ],
    ['static_assert(N > 0, "why");', '(assert (> N 0))'],
    ['struct local { int f() { return 1; } }; return {a};', 'local-type (return (braces a))'],
  ])('reads %s', (source, tree) => expect(childrenOf(statementsOf(source)).map(outline).join(' ')).toBe(tree));

  test('loses only the statement, or the arguments, that it cannot read', () => {
    expect(outline(statementsOf('f(); + + ; g(% %); if (= =) h();'))).toBe(
      '(block (call f) unparsed (call g unparsed) (if unparsed (call h)))',
    );
  });
});

test('parses a body once, with its initializers', () => {
  const { unit, entities } = libraryOf('struct s { s(int n) : a(n), base<int>{n < 2} { f(); } };');
  const { declaration } = entities.find(({ kind }) => kind === 'function')!;
  const body = bodyOf(unit, declaration)!;
  expect(body.initializers.map(({ initializer }) => initializer.values.map(outline))).toEqual([['n'], ['(< n 2)']]);
  expect(bodyOf(unit, declaration)).toBe(body);
});
