/** Makes the add-on's files load wherever the markup or a script names one. */
import type { Files } from './files';

const LOADING = '[src], [poster], [background], [style], link[href], style';

/** Firefox takes a data: script for another site's, and tells only "Script error." of its errors. */
function unmute(element: Element): void {
  if (element.localName === 'script' && element.getAttribute('src')?.startsWith('data:'))
    element.setAttribute('crossorigin', '');
}

/** Rewrites the addresses in `root` and all below it. Links are left for ./links.ts. */
export function mendReferences(root: Element, files: Files): void {
  for (const element of [root, ...root.querySelectorAll(LOADING)]) {
    const link = element.localName === 'link' ? ['href'] : [];
    for (const name of ['src', 'poster', 'background', 'style', ...link]) {
      const value = element.getAttribute(name) ?? '';
      const mended = name === 'style' ? files.styled(value) : files.loadable(value);
      if (mended !== value) element.setAttribute(name, mended);
    }
    unmute(element);
    if (element.localName !== 'style') continue;
    const css = files.styled(element.textContent);
    if (css !== element.textContent) element.textContent = css;
  }
}

/** An element that is not in the document loads too, and a script loads only once. */
function mendSetters(files: Files): void {
  const loaders = [
    [HTMLImageElement, 'src'],
    [HTMLScriptElement, 'src'],
    [HTMLMediaElement, 'src'],
    [HTMLLinkElement, 'href'],
  ] as const;
  for (const [{ prototype }, name] of loaders) {
    Object.defineProperty(prototype, name, {
      set(this: Element, value: unknown) {
        this.setAttribute(name, files.loadable(String(value)));
        unmute(this);
      },
    });
  }
  window.Audio = new Proxy(Audio, {
    construct: (Native, [url]: [string?]) => new Native(url && files.loadable(url)),
  });
}

function mendRequests(files: Files): void {
  const { prototype } = XMLHttpRequest;
  prototype.open = new Proxy(Reflect.get(prototype, 'open'), {
    apply: (open, request, [verb, url, ...rest]: unknown[]) =>
      void Reflect.apply(open, request, [verb, files.loadable(String(url)), ...rest]),
  });
  const native = fetch.bind(window);
  window.fetch = (input, options) =>
    native(input instanceof Request ? input : files.loadable(String(input)), options);
}

export function followReferences(files: Files): void {
  mendSetters(files);
  mendRequests(files);
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : Array.from(addedNodes))
        if (node instanceof Element) mendReferences(node, files);
    }
  }).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ['src', 'style', 'href'],
  });
}
