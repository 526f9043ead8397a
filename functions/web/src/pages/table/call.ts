/** The table's game server said no, and repeating the request will not help. */
export class Refused extends Error {}

/** A GET, or with a body a POST. The table's own routes need the token in the page's link. */
export async function call(path: string, body?: object, ticket = ""): Promise<string> {
  const response = await fetch(
    path.startsWith("/table") ? path + location.search : path,
    body && {
      method: "POST",
      headers: { "content-type": "application/json", "x-ticket": ticket },
      body: JSON.stringify(body),
    },
  );
  if (response.ok) return response.text();
  const { detail } = (await response.json()) as { detail: string };
  throw new (response.status < 500 ? Refused : Error)(detail);
}

/** A real client ships these ids with its code, so that the house cannot swap them. */
export async function keyIds(): Promise<string[]> {
  const { keys } = JSON.parse(await call("/keys")) as { keys: { keyId: string }[] };
  return keys.map(({ keyId }) => keyId);
}
