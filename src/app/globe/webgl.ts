export type Renderer = 'none' | 'software' | 'hardware';

let known: Renderer | undefined;

/** What would draw a 3D view here. */
export function renderer(): Renderer {
  if (known) return known;
  const gl = document.createElement('canvas').getContext('webgl2');
  const details = gl?.getExtension('WEBGL_debug_renderer_info');
  const name = String(details && gl?.getParameter(details.UNMASKED_RENDERER_WEBGL));
  return (known = !gl
    ? 'none'
    : /swiftshader|llvmpipe|software|basic render/i.test(name)
      ? 'software'
      : 'hardware');
}

/** A browser allows a page only so many contexts, and is slow to collect those let go. */
export function release(context: WebGL2RenderingContext | null): void {
  context?.getExtension('WEBGL_lose_context')?.loseContext();
}

export function isAvailable(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  release(context);
  return context !== null;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
