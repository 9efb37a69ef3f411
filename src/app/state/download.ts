/** A name that is safe on every file system, from any text. */
export function fileName(stem: string, extension: string): string {
  const plain = stem
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-');
  return `${plain.slice(0, 80).replace(/^-|-$/g, '') || 'overfly'}.${extension}`;
}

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
