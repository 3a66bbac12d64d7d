const SHOWN_MS = 1600;

export function startCopyButtons(): void {
  const status = Object.assign(document.createElement('span'), { className: 'tp-hidden-label', role: 'status' });
  document.querySelector('main')?.append(status);
  for (const code of document.querySelectorAll<HTMLElement>(
    '.tp-include, .tp-declaration > pre, .tp-prose > pre.tp-code',
  )) {
    const button = Object.assign(document.createElement('button'), { className: 'tp-icon tp-copy', title: 'Copy' });
    button.addEventListener('click', () => {
      void copy(code).then((isCopied) => {
        status.textContent = isCopied ? 'Copied' : 'Selected: copy it with the keyboard';
        button.classList.toggle('done', isCopied);
        setTimeout(() => {
          button.classList.remove('done');
          status.textContent = '';
        }, SHOWN_MS);
      });
    });
    const margin = code.nextElementSibling;
    if (margin?.matches('.tp-margin')) margin.prepend(button);
    else {
      const frame = Object.assign(document.createElement('div'), { className: 'tp-copyable' });
      code.replaceWith(frame);
      frame.append(code, button);
    }
  }
}

async function copy(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // A page served without TLS has no clipboard.
    getSelection()?.selectAllChildren(code);
    return false;
  }
}
