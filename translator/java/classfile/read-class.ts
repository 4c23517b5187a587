// Reads a class file into the model. A program uses a small part of each class of the JDK, so a part is read from the
// bytes when it is first asked for. The outline of a class that is not trusted is read and checked at once, and each
// method's body when it is wanted. The file's form is checked, but this is no verifier: the types in its code are not.

import { InputError } from '../../../src/errors.ts';
import { readAnnotations, readNesting, readRecordComponents, readSourceFile } from './attributes.ts';
import { ConstantPool, type ReadOptions } from './constant-pool.ts';
import { Cursor, u16At } from './cursor.ts';
import { malformed, placed } from './malformed.ts';
import { locateMembers, Members } from './members.ts';
import type { Annotation, JavaField, Nesting, RawClass, RawMethod, RecordComponent } from './model.ts';

const MAGIC = [0xca, 0xfe, 0xba, 0xbe];
const POOL_AT = 8;
const OLDEST_VERSION = 45;
const NEWEST_VERSION = 69;
/** A class file's version, less this, is the Java release that introduced it. */
const VERSION_OF_JAVA_0 = 44;

/** What the class's own attributes say. */
type Details = Pick<RawClass, 'sourceFile' | 'nesting' | 'recordComponents' | 'annotations'>;

/** `source` names the file in errors. */
export function readClass(bytes: Uint8Array, source: string, options: ReadOptions = {}): RawClass {
  try {
    const buffer = bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return new LazyClass(buffer, source, options);
  } catch (error) {
    throw placed(error, source);
  }
}

class LazyClass implements RawClass {
  readonly name: string;
  readonly access: number;
  readonly superName: string | undefined;
  readonly interfaces: string[] = [];
  readonly version: number;
  private readonly pool: ConstantPool;
  private readonly members: Members;
  private readonly attributes: number;
  private knownDetails: Details | undefined;

  constructor(
    bytes: Buffer,
    private readonly source: string,
    options: ReadOptions,
  ) {
    this.version = readVersion(bytes, source);
    const file = new Cursor(bytes, POOL_AT, bytes.length);
    const pool = new ConstantPool(file, options, () => this.attributes);
    this.pool = pool;
    this.access = file.u16();
    const thisClass = file.u16();
    const superClass = file.u16();
    const interfaces = file.skipRows(2);
    const interfacesEnd = file.offset;
    const fields = locateMembers(file);
    const methods = locateMembers(file);
    this.attributes = file.skipAttributes();
    file.finish();

    this.name = pool.className(thisClass);
    if (!superClass && this.name !== 'java/lang/Object') {
      if (this.name === 'module-info') throw new InputError(`${source} describes a module, not a class.`);
      malformed('the class has no superclass');
    }
    this.superName = superClass ? pool.className(superClass) : undefined;
    for (let at = interfaces; at < interfacesEnd; at += 2) this.interfaces.push(pool.className(u16At(bytes, at)));
    this.members = new Members(pool, source, thisClass, fields, methods);
    if (pool.isTrusted) return;
    this.members.fields();
    this.members.methods();
    this.details();
  }

  get fields(): readonly JavaField[] {
    return this.members.fields();
  }

  get methods(): readonly RawMethod[] {
    return this.members.methods();
  }

  method(name: string, descriptor: string): RawMethod | undefined {
    return this.members.method(name, descriptor);
  }

  get sourceFile(): string | undefined {
    return this.details().sourceFile;
  }

  get nesting(): Nesting | undefined {
    return this.details().nesting;
  }

  get recordComponents(): readonly RecordComponent[] | undefined {
    return this.details().recordComponents;
  }

  get annotations(): readonly Annotation[] {
    return this.details().annotations;
  }

  private details(): Details {
    const { name, attributes, pool } = this;
    try {
      this.knownDetails ??= {
        sourceFile: readSourceFile(attributes, pool),
        nesting: name.includes('$') ? readNesting(name, attributes, pool) : undefined,
        recordComponents: readRecordComponents(attributes, pool),
        annotations: readAnnotations(attributes, pool),
      };
      return this.knownDetails;
    } catch (error) {
      throw placed(error, this.source);
    }
  }
}

function readVersion(bytes: Uint8Array, source: string): number {
  if (bytes.length === 0) throw new InputError(`${source} is empty. Compile it again.`);
  for (let i = 0; i < MAGIC.length && i < bytes.length; i++) {
    if (bytes[i] === MAGIC[i]) continue;
    throw new InputError(`${source} is not a class file. If it is Java source, give it the extension .java.`);
  }
  if (bytes.length < 10) malformed('the file ends early');
  const version = u16At(bytes, 6);
  if (version < OLDEST_VERSION) malformed(`there is no class-file version ${version}`);
  if (version > NEWEST_VERSION) {
    const newest = NEWEST_VERSION - VERSION_OF_JAVA_0;
    throw new InputError(
      `${source} was compiled for Java ${version - VERSION_OF_JAVA_0}, and the newest supported is Java ${newest}. ` +
        `Compile it with javac --release ${newest}.`,
    );
  }
  return version;
}
