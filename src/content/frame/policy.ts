import type { FrameDocument } from '../../protocol/frame';

/** Sets what the document may load. Once it is set, nothing can loosen it. */
export function confine({ network, allowScript }: FrameDocument): void {
  const web = network ? 'http: https: ws: wss:' : '';
  const policy = [
    `default-src data: blob: 'unsafe-inline' ${web}`,
    // Content scripts are evaluated, even where the page's own may not run.
    `script-src 'unsafe-eval' ${allowScript ? `data: blob: 'unsafe-inline' ${web}` : ''}`,
    `frame-src ${web || "'none'"}`,
    "form-action 'none'",
    "object-src 'none'",
    "base-uri 'none'",
  ];
  const meta = document.createElement('meta');
  meta.httpEquiv = 'Content-Security-Policy';
  meta.content = policy.join(';');
  document.head.append(meta);
  // No policy covers these.
  for (const name of network ? [] : ['RTCPeerConnection', 'webkitRTCPeerConnection'])
    Reflect.deleteProperty(window, name);
}
