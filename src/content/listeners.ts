/**
 * No browser can unload a world, so this keeps track of the DOM listeners and observers that an
 * add-on's scripts add. It changes the prototypes of that world alone: the page has its own.
 */
/* eslint-disable @typescript-eslint/unbound-method -- each is called with its receiver */

let controller = new AbortController();
let report: ((error: unknown) => void) | undefined;
const observers = new Set<WeakRef<MutationObserver>>();
const wrappers = new WeakMap<object, EventListener>();

function wrapperOf(listener: EventListenerOrEventListenerObject): EventListener {
  const wrapper =
    wrappers.get(listener) ??
    function (this: unknown, event: Event) {
      try {
        if (typeof listener === 'function') listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        report?.(error);
      }
    };
  wrappers.set(listener, wrapper);
  return wrapper;
}

function patch(): void {
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  const { observe } = MutationObserver.prototype;
  // In a plain call there is no receiver, and in Firefox a world's global is not the window.
  const targetOf = (receiver?: EventTarget) =>
    !receiver || receiver === (globalThis as unknown) ? window : receiver;
  EventTarget.prototype.addEventListener = function (type, listener, given) {
    if (!listener) return;
    const options = typeof given === 'object' ? { ...given } : { capture: !!given };
    const signal = AbortSignal.any([controller.signal, options.signal ?? []].flat());
    add.call(targetOf(this), type, wrapperOf(listener), { ...options, signal });
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    if (listener) remove.call(targetOf(this), type, wrappers.get(listener) ?? listener, options);
  };
  const seen = new WeakSet();
  MutationObserver.prototype.observe = function (...args) {
    if (!seen.has(this)) observers.add(new WeakRef(this));
    seen.add(this);
    observe.apply(this, args);
  };
}

/** What a listener throws goes to the latest `onError`. */
export function trackListeners(onError: (error: unknown) => void): void {
  if (!report) patch();
  report = onError;
}

export function releaseListeners(): void {
  controller.abort();
  controller = new AbortController();
  for (const observer of observers) observer.deref()?.disconnect();
  observers.clear();
}
