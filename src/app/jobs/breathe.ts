/** Ends the present task, so that the page can answer the user and paint before the work goes on. */
export function breathe(): Promise<void> {
  // A timer would do, but a hidden tab runs those only once a second.
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
