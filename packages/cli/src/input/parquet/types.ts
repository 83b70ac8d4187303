// Between the values that a Parquet column stores and a table's cells. Only guesses are ever converted back, so a
// rounding on the way in, of a wide decimal or a nanosecond, never reaches the file.
import type { CsvColumnType } from "@ogive/csv";
import type { SchemaElement } from "hyparquet";

export type Stored = number | bigint | boolean | Uint8Array;
export type Cell = number | string | boolean | Date;

export interface Conversion {
  type: CsvColumnType;
  /** Undefined for a value that no cell can hold, such as infinity. */
  read(stored: Stored): Cell | undefined;
  write(cell: Cell): Stored;
  /** Whether values sort as their stored form does, so that the least and greatest of those may be recorded. */
  sortsAsStored: boolean;
}

const DAY = 86_400_000;
const MAX_TIME = 8.64e15;
const JULIAN_1970 = 2_440_588;
const PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

const clamp = (value: bigint, low: bigint, high: bigint): bigint => (value < low ? low : value > high ? high : value);
const toDate = (time: number): Date | undefined => (Math.abs(time) <= MAX_TIME ? new Date(time) : undefined);
const timeOf = (cell: Cell): number => Math.round(Number(cell));
const toHex = (bytes: Stored): string => Buffer.from(bytes as Uint8Array).toString("hex");

/** A number or its digits times 10^scale, rounded. It goes by the shortest digits, so that 0.1 stays 0.1 at any scale. */
function scaled(cell: Cell, scale: number): bigint {
  if (typeof cell === "string" && /^-?\d+$/.test(cell)) return BigInt(cell) * 10n ** BigInt(scale);
  const [mantissa, exponent] = Math.abs(Number(cell)).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const shift = Number(exponent) + scale - (digits.length - 1);
  const power = 10n ** BigInt(Math.abs(shift));
  const size = shift >= 0 ? BigInt(digits) * power : (BigInt(digits) + power / 2n) / power;
  return Number(cell) < 0 ? -size : size;
}

/** Digits, where a double would lose some. */
const exact = (value: bigint): Cell => (Number.isSafeInteger(Number(value)) ? Number(value) : String(value));

function integers({ type, converted_type: old, logical_type: logical }: SchemaElement): Conversion {
  const size = type === "INT64" ? 64 : 32;
  const [, unsignedMark, width] = /^(U)?INT_(\d+)$/.exec(old ?? "") ?? [];
  const isSigned = logical?.type === "INTEGER" ? logical.isSigned : !unsignedMark;
  const bits = BigInt(logical?.type === "INTEGER" ? logical.bitWidth : (width ?? size));
  const [low, high] = isSigned ? [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] : [0n, 2n ** bits - 1n];
  return {
    type: "number",
    read(stored) {
      if (typeof stored === "number") return isSigned ? stored : stored >>> 0;
      return exact(isSigned ? (stored as bigint) : BigInt.asUintN(64, stored as bigint));
    },
    write(cell) {
      const value = BigInt.asIntN(size, clamp(scaled(cell, 0), low, high));
      return size === 64 ? value : Number(value);
    },
    sortsAsStored: isSigned,
  };
}

function decimals({ type, type_length: length }: SchemaElement, scale: number, precision: number): Conversion {
  const most = 10n ** BigInt(precision) - 1n;
  return {
    type: "number",
    read(stored) {
      const units =
        stored instanceof Uint8Array ? BigInt.asIntN(8 * stored.length, BigInt(`0x0${toHex(stored)}`)) : stored;
      if (scale === 0) return exact(BigInt(units));
      return Number.isSafeInteger(Number(units)) && scale <= 22
        ? Number(units) / 10 ** scale
        : Number(`${units}e-${scale}`);
    },
    write(cell) {
      const units = clamp(scaled(cell, scale), -most, most);
      if (type === "INT32" || type === "INT64") return type === "INT32" ? Number(units) : units;
      const size = length || Math.ceil((most.toString(2).length + 1) / 8);
      return Buffer.from(
        BigInt.asUintN(8 * size, units)
          .toString(16)
          .padStart(2 * size, "0"),
        "hex",
      );
    },
    sortsAsStored: type === "INT32" || type === "INT64",
  };
}

/** A 32-bit 0.1 is 0.10000000149 as a double. Seven digits are taken where they give the same float. */
function shortFloat(value: number): number {
  const power = 10 ** (6 - Math.floor(Math.log10(Math.abs(value))));
  const short = Math.round(value * power) / power;
  return Math.fround(short) === value ? short : value;
}

function floats(isSingle: boolean): Conversion {
  const read = (stored: Stored): Cell | undefined =>
    Math.abs(stored as number) === Infinity ? undefined : isSingle ? shortFloat(stored as number) : (stored as number);
  return {
    type: "number",
    read,
    write: (cell) => (isSingle ? Math.fround(Number(cell)) : Number(cell)),
    sortsAsStored: true,
  };
}

function timestamps(perSecond: number): Conversion {
  const unit = BigInt(perSecond / 1000);
  const most = 2n ** 63n - 1n;
  return {
    type: "date",
    // Engines store infinity as the largest value.
    read: (stored) => (stored === most || stored === -most ? undefined : toDate(Number((stored as bigint) / unit))),
    write: (cell) => clamp(BigInt(timeOf(cell)) * unit, 1n - most, most - 1n),
    sortsAsStored: true,
  };
}

/** Times of day, as text such as 08:30:00. */
function clockTimes({ type }: SchemaElement, perSecond: number): Conversion {
  return {
    type: "text",
    read: (stored) =>
      toDate(Number(stored) / (perSecond / 1000))
        ?.toISOString()
        .slice(11, 19),
    write(cell) {
      const [hours, minutes = 0, seconds = 0] = String(cell).split(":").map(Number);
      const units = Math.round(Math.min(86_399, Math.max(0, 3600 * hours + 60 * minutes + seconds)) * perSecond);
      return type === "INT32" ? units : BigInt(units);
    },
    sortsAsStored: true,
  };
}

/** The old timestamps of Spark and Impala: nanoseconds of the day, then the Julian day. */
const OLD_TIMESTAMPS: Conversion = {
  type: "date",
  read(stored) {
    const bytes = Buffer.from(stored as Uint8Array);
    return toDate((bytes.readInt32LE(8) - JULIAN_1970) * DAY + Number(bytes.readBigInt64LE(0) / 1_000_000n));
  },
  write(cell) {
    const bytes = Buffer.alloc(12);
    const day = Math.floor(timeOf(cell) / DAY);
    bytes.writeBigInt64LE(BigInt(timeOf(cell) - day * DAY) * 1_000_000n);
    bytes.writeInt32LE(day + JULIAN_1970, 8);
    return bytes;
  },
  sortsAsStored: false,
};

const DAYS: Conversion = {
  type: "date",
  read: (stored) => toDate((stored as number) * DAY),
  write: (cell) => Math.round(timeOf(cell) / DAY),
  sortsAsStored: true,
};

const UUIDS: Conversion = {
  type: "text",
  read: (stored) => toHex(stored).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
  write: (cell) => Buffer.from(String(cell).replaceAll("-", ""), "hex"),
  sortsAsStored: true,
};

const BOOLEANS: Conversion = {
  type: "boolean",
  read: Boolean,
  write: (cell) => Number(cell) >= 0.5,
  sortsAsStored: true,
};

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const TEXTS: Conversion = {
  type: "text",
  read(stored) {
    try {
      return decoder.decode(stored as Uint8Array);
    } catch {
      return undefined;
    }
  },
  write: (cell) => Buffer.from(cell instanceof Date ? cell.toISOString() : String(cell)),
  sortsAsStored: true,
};

/** Undefined for a type that says nothing of a row, such as a geometry or an interval. */
export function conversionOf(element: SchemaElement): Conversion | undefined {
  const { type, converted_type: old, logical_type: logical } = element;
  const name = (logical ? logical.type : old) ?? (logical && "unknown");
  const unit = logical && "unit" in logical ? logical.unit : old?.endsWith("MICROS") ? "MICROS" : "MILLIS";
  if (logical?.type === "DECIMAL") return decimals(element, logical.scale, logical.precision);
  if (name === "DECIMAL") return decimals(element, element.scale ?? 0, element.precision ?? 38);
  if (name === "DATE") return DAYS;
  if (name === "UUID") return UUIDS;
  if (name?.startsWith("TIMESTAMP")) return timestamps(PER_SECOND[unit]);
  if (name?.startsWith("TIME")) return clockTimes(element, PER_SECOND[unit]);
  if (name !== undefined && !/^(?:STRING|UTF8|ENUM|JSON|NULL|INTEGER|U?INT_\d+)$/.test(name)) return undefined;
  if (type === "INT32" || type === "INT64") return integers(element);
  if (type === "FLOAT" || type === "DOUBLE") return floats(type === "FLOAT");
  return type === "BOOLEAN" ? BOOLEANS : type === "INT96" ? OLD_TIMESTAMPS : type === "BYTE_ARRAY" ? TEXTS : undefined;
}
