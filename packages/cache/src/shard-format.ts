import v8 from 'node:v8';
import { crc32 } from 'node:zlib';

// A shard is a checksum, the length of its structure, that structure as V8 serializes it, and then
// the bytes of each `Uint8Array` in it. Those stand apart so that they are never copied.
const headerSize = 8;

/** The parts of the file, in order. */
export function encodeShard(entries: Map<string, unknown>): Uint8Array[] {
  const blobs: Uint8Array[] = [];
  const serializer = Object.assign(new v8.DefaultSerializer(), {
    _writeHostObject(blob: Uint8Array): void {
      serializer.writeUint32(blob.length);
      // `crc32` starts over at an empty array, if that has no memory behind it.
      if (blob.length > 0) blobs.push(blob);
    },
  });
  serializer.writeHeader();
  serializer.writeValue(entries);
  const structure = serializer.releaseBuffer();

  const header = Buffer.alloc(headerSize);
  header.writeUInt32LE(structure.length, 4);
  const checked = [header.subarray(4), structure, ...blobs];
  header.writeUInt32LE(checked.reduce((sum, part) => crc32(part, sum), 0));
  return [header, structure, ...blobs];
}

/** Empty if the bytes are damaged. The `Uint8Array`s are views of `bytes`, outside the heap. */
export function decodeShard<T>(bytes: Buffer | undefined): Map<string, T> {
  if (!bytes || bytes.length <= headerSize || crc32(bytes.subarray(4)) !== bytes.readUInt32LE()) {
    return new Map();
  }
  let offset = headerSize + bytes.readUInt32LE(4);
  const deserializer = Object.assign(
    new v8.DefaultDeserializer(bytes.subarray(headerSize, offset)),
    {
      _readHostObject(): Uint8Array {
        const length = deserializer.readUint32();
        offset += length;
        return new Uint8Array(bytes.buffer, bytes.byteOffset + offset - length, length);
      },
    },
  );
  deserializer.readHeader();
  return deserializer.readValue();
}
