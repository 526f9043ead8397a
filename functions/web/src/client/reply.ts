// Reads an HTTP reply. The platform unpacks gzip as it comes, so a limit here holds for what is unpacked.

/** It stops once there are more than `most` bytes. `onChunk` gets their number so far. */
export async function bodyOf(
  response: Response,
  most: number,
  onChunk?: (bytes: number) => void,
): Promise<Uint8Array> {
  // React Native's fetch has no stream.
  const stream = response.body as Partial<ReadableStream<Uint8Array>> | null | undefined;
  const reader = stream?.getReader?.();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  while (bytes <= most) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    bytes += value.length;
    onChunk?.(bytes);
  }
  void reader.cancel();
  // Not spread into one call, which a reply in very small pieces would overflow.
  const body = new Uint8Array(bytes);
  let at = 0;
  for (const chunk of chunks) {
    body.set(chunk, at);
    at += chunk.length;
  }
  return body;
}

/** What a `Retry-After` header asks for. */
export function retryAfterMs(header: string | null): number {
  if (header === null) return 0;
  const wait = /^[0-9]+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return wait > 0 ? wait : 0;
}
