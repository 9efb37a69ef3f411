export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  // Excel reads CSV as UTF-8 only if it begins with a byte-order mark.
  const blob =
    content instanceof Blob ? content : new Blob([type === 'text/csv' ? '\ufeff' : '', content], { type });
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
