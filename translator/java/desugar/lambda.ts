// A lambda or method reference becomes a class that implements the interface, with a field for each
// captured value. The site calls its static `<create>`.

import {
  classNameOf,
  descriptorOf,
  isReference,
  type MethodType,
  parseMethodDescriptor,
  slotCount,
} from '../classfile/descriptors.ts';
import { Access, type JavaClass, type JavaField, type JavaMethod, type MethodHandle } from '../classfile/model.ts';
import { argument, type CallSite, unusualSite } from './call-site.ts';
import { type CodeBuilder, STATIC, syntheticClass, syntheticMethod } from './code-builder.ts';
import { convert } from './conversions.ts';

/** The interface's method may have any name that a program can write, and the same descriptor. */
const CREATE = '<create>';

/** The flags of `altMetafactory`. */
const SERIALIZABLE = 1;
const MARKERS = 2;
const BRIDGES = 4;

export function desugarLambda(site: CallSite): JavaClass {
  const owner = site.className;
  const { parameters: captured, result: functional } = parseMethodDescriptor(site.descriptor);
  if (functional[0] !== 'L') unusualSite(site);
  const { markers, bridges } = readExtras(site);
  const field = (name: string, descriptor: string, access: number): JavaField => ({
    owner,
    name,
    descriptor,
    access,
    annotations: [],
  });
  const captures = captured.map((type, i) => field(`captured${i}`, type, Access.private | Access.final));
  const instance = field('instance', functional, Access.private | Access.static | Access.final);

  const create = syntheticMethod({ owner, name: CREATE, descriptor: site.descriptor, access: STATIC }, (code) =>
    captures.length > 0
      ? writeCapturing(code, owner, captures)
      : code.emit({ op: 'getstatic', field: instance }).return(functional),
  );
  const descriptors = new Set([argument(site, 0, 'methodType').descriptor, ...bridges]);
  const forwarders = [...descriptors].map((descriptor) =>
    syntheticMethod({ owner, name: site.name, descriptor, access: Access.public }, (code) =>
      writeForwarder(code, site, captures, parseMethodDescriptor(descriptor)),
    ),
  );
  return syntheticClass(owner, {
    interfaces: [...new Set([classNameOf(functional), ...markers])],
    fields: captures.length > 0 ? captures : [instance],
    methods: [create, ...forwarders, ...(captures.length > 0 ? [] : [initializerOf(instance)])],
  });
}

function readExtras(site: CallSite): { markers: string[]; bridges: string[] } {
  let next = 3;
  const flags = site.bootstrap.method.member.name === 'altMetafactory' ? argument(site, next++, 'int').value : 0;
  const list = (flag: number, read: () => string): string[] => {
    const items: string[] = [];
    for (let count = flags & flag ? argument(site, next++, 'int').value : 0; count > 0; count--) items.push(read());
    return items;
  };
  const markers = list(MARKERS, () => argument(site, next++, 'class').value);
  const bridges = list(BRIDGES, () => argument(site, next++, 'methodType').descriptor);
  if (flags & SERIALIZABLE) markers.push('java/io/Serializable');
  return { markers, bridges };
}

// No constructor is called, as Object's does nothing.

function writeCapturing(code: CodeBuilder, className: string, captures: readonly JavaField[]): void {
  code.emit({ op: 'new', className });
  for (const [i, field] of captures.entries()) code.dup().load(i).emit({ op: 'putfield', field });
  code.return(descriptorOf(className));
}

/** The translator always runs this itself. */
function initializerOf(field: JavaField): JavaMethod {
  return syntheticMethod({ owner: field.owner, name: '<clinit>', descriptor: '()V', access: STATIC }, (code) =>
    code.emit({ op: 'new', className: field.owner }, { op: 'putstatic', field }).return('V'),
  );
}

function writeForwarder(code: CodeBuilder, site: CallSite, captures: readonly JavaField[], erased: MethodType): void {
  const { kind, member } = argument(site, 1, 'methodHandle');
  const target = typeOfHandle(kind, member);
  const instantiated = parseMethodDescriptor(argument(site, 2, 'methodType').descriptor).parameters;
  const wanted = target.parameters.slice(captures.length);
  const fits =
    target.parameters.length === captures.length + erased.parameters.length &&
    instantiated.length === erased.parameters.length &&
    (target.result !== 'V' || erased.result === 'V');
  if (!fits) unusualSite(site);

  if (kind === 'new') code.emit({ op: 'new', className: member.owner }).dup();
  for (const field of captures) code.load(0).emit({ op: 'getfield', field });
  for (const [i, type] of erased.parameters.entries()) {
    convert(code.load(i + 1), type, instantiated[i]);
    // Between references, the instantiated type is a subtype of the wanted one.
    if (!isReference(instantiated[i]) || !isReference(wanted[i])) convert(code, instantiated[i], wanted[i]);
  }
  switch (kind) {
    case 'new':
    case 'special':
    case 'static':
    case 'virtual':
    case 'interface':
      code.invoke(kind === 'new' ? 'special' : kind, member.owner, member.name, member.descriptor);
      break;
    default:
      unusualSite(site);
  }
  if (erased.result !== 'V') convert(code, target.result, erased.result);
  else if (target.result !== 'V') code.emit({ op: 'stack', action: slotCount(target.result) === 2 ? 'pop2' : 'pop' });
  code.return(erased.result);
}

/** The handle as a function: a receiver is its first parameter, and a constructor gives its object. */
function typeOfHandle(kind: MethodHandle['kind'], member: MethodHandle['member']): MethodType {
  if (member.descriptor[0] !== '(') return { parameters: [], result: 'V' };
  const { parameters, result } = parseMethodDescriptor(member.descriptor);
  const owner = descriptorOf(member.owner);
  if (kind === 'new') return { parameters, result: owner };
  return { parameters: kind === 'static' ? parameters : [owner, ...parameters], result };
}
