// Node decodes some East Asian encodings by older tables than the Encoding Standard's, which browsers follow.

/** The part of a `TextDecoder` that the reader uses. It throws on bytes that it cannot read. */
export interface StrictDecoder {
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

let koreanCodes: Map<number, string> | undefined;

/**
 * The two-byte codes of Windows-949, which is what "euc-kr" means. Beside those of KS X 1001 it has the 8,822 other
 * Hangul syllables, in Unicode's order, on the free codes from 0x8141.
 */
function listKoreanCodes(): Map<number, string> {
  const native = new TextDecoder("euc-kr");
  const codes = new Map([
    [0xa2e6, "€"],
    [0xa2e7, "®"],
  ]);
  const free: number[] = [];
  for (let code = 0x8141; code < 0xfe00; code++) {
    const [lead, trail] = [code >> 8, code & 255];
    if (lead > 0xa0 && trail > 0xa0) {
      const character = native.decode(Uint8Array.of(lead, trail));
      if (/^[^\ufffd\p{Co}]$/u.test(character)) codes.set(code, character);
    } else if (/[A-Za-z\x81-\xfe]/.test(String.fromCharCode(trail))) free.push(code);
  }
  const listed = new Set(codes.values());
  for (let point = 0xac00, at = 0; point <= 0xd7a3; point++) {
    if (!listed.has(String.fromCharCode(point))) codes.set(free[at++], String.fromCharCode(point));
  }
  return codes;
}

export const koreanTable = (): Map<number, string> => (koreanCodes ??= listKoreanCodes());

function koreanDecoder(): StrictDecoder {
  const codes = koreanTable();
  let lead = 0;
  return {
    decode(bytes, options) {
      let text = "";
      for (const byte of bytes) {
        const character = lead > 0 ? codes.get(256 * lead + byte) : byte < 0x80 ? String.fromCharCode(byte) : "";
        lead = character === "" ? byte : 0;
        if (character === undefined) throw new RangeError("No such code");
        text += character;
      }
      if (lead === 0 || options?.stream) return text;
      lead = 0;
      throw new RangeError("Half a code");
    },
  };
}

export function strictDecoder(encoding: string): StrictDecoder {
  if (encoding === "euc-kr") return koreanDecoder();
  const native = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding, { fatal: true, ignoreBOM: true });
  if (encoding !== "big5") return native;
  return {
    decode(bytes, options) {
      const text = native.decode(bytes, options);
      // Node has no table for Hong Kong's characters, and gives private ones in their place.
      if (/\p{Co}/u.test(text)) throw new RangeError("A private character");
      return text;
    },
  };
}
