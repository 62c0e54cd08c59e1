/** The type is cut down to its name, since a list of codecs may hold a comma. */
export function toDataUrl(file: Blob): Promise<string> {
  return new Promise((done, fail) => {
    const reader = new FileReader();
    reader.onerror = () => fail(reader.error);
    reader.onload = () => done(String(reader.result));
    reader.readAsDataURL(new Blob([file], { type: file.type.split(';')[0] }));
  });
}

/** It throws if the URL is not in base64. */
export function fromDataUrl(url: string): Blob {
  const text = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes], { type: /^data:([^;,]*)/.exec(url)?.[1] });
}
