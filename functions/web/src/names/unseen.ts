// Finds the characters that show nothing, or that steer the text's direction. One that real spelling
// needs stays, such as a joiner in Persian or inside an emoji. The terminal follows the same rules.

export const HIDDEN = String.raw`(?![\t\n\r])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800\ufff0-\ufffc\u{16fe4}\u{1d159}]`;
const JOINING = String.raw`(?=[\p{L}\p{M}])[\u0600-\u0dff\u1000-\u109f\u1780-\u18af]`;
const EMOJI = String.raw`[\p{So}\u203c\u2049\u2139\u2194\u25fb-\u25fe\u2934\u2935\u3030\u303d\u{1f000}-\u{1faff}]`;
const CJK = String.raw`[\u3041-\u9fff\uf900-\ufaff\u{20000}-\u{3ffff}]`;
const SPELLING = [
  String.raw`${JOINING}[\u200c\u200d](?=${JOINING})`,
  // After a virama, a joiner may end a word.
  String.raw`[\u094d\u09cd\u0d4d\u0dca][\u200c\u200d]`,
  String.raw`[\u1820-\u18aa][\u180b-\u180e]`,
  // The flags of England, Scotland and Wales.
  String.raw`\u{1f3f4}\u{e0067}\u{e0062}[\u{e0061}-\u{e007a}]{3}\u{e007f}`,
  String.raw`${EMOJI}(?:\ufe0f?\u200d(?=${EMOJI})|[\ufe0e\ufe0f])`,
  String.raw`[0-9#*]\ufe0f\u20e3`,
  String.raw`${CJK}(?:[\ufe00-\ufe02\u{e0100}-\u{e01ef}]|\u3000(?=${CJK}))`,
].join("|");

/** Gives text in parts, with each character to mark as its code point. */
function splitter(suspect: string): (text: string) => (string | number)[] {
  const pattern = new RegExp(`(${suspect})|${SPELLING}`, "gu");
  return (text) => {
    const parts = [];
    let end = 0;
    for (const { 1: found, index } of text.matchAll(pattern)) {
      if (found === undefined) continue;
      parts.push(text.slice(end, index), found.codePointAt(0) ?? 0);
      end = index + found.length;
    }
    return [...parts, text.slice(end)];
  };
}

export const inText = splitter(HIDDEN);

/** Two names that differ only in their spaces look alike too. */
export const inName = splitter(String.raw`${HIDDEN}|(?! )\p{Zs}|(?<= ) `);
