/** Hands the user a file. */

export function saveFile(name: string, type: string, parts: string[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: `${type};charset=utf-8` }));
  link.download = name.replace(/[\\/:*?"<>|]/g, "-");
  link.click();
  // The companion apps fetch it a moment later.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
