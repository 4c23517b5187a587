// What the desugarings share: a call site's bootstrap arguments, checked as they are taken.

import type { BootstrapArgument, DynamicInstruction, JavaClass } from '../classfile/model.ts';
import { type CodeBuilder, STATIC, syntheticClass, syntheticMethod } from './code-builder.ts';

export interface CallSite extends DynamicInstruction {
  /** The name of the class to make. */
  readonly className: string;
  /** The simple name of the class that holds the site. */
  readonly hostName: string;
}

/** Makes a class whose first method is static, has the site's descriptor, and does what the site would. */
export type Desugaring = (site: CallSite) => JavaClass;

/** Thrown by a desugaring for a use of its bootstrap that it cannot translate. The message names the feature. */
export class UnsupportedSite extends Error {}

export function unusualSite({ bootstrap }: DynamicInstruction): never {
  const { owner, name } = bootstrap.method.member;
  throw new UnsupportedSite(`this use of the bootstrap method ${owner.replaceAll('/', '.')}.${name}`);
}

export function argument<Type extends BootstrapArgument['type']>(
  site: DynamicInstruction,
  index: number,
  type: Type,
): Extract<BootstrapArgument, { type: Type }> {
  const found = site.bootstrap.args[index];
  return found?.type === type ? (found as Extract<BootstrapArgument, { type: Type }>) : unusualSite(site);
}

/** For a desugaring that needs just the one method. */
export function helperClass(site: CallSite, name: string, write: (code: CodeBuilder) => void): JavaClass {
  const method = syntheticMethod({ owner: site.className, name, descriptor: site.descriptor, access: STATIC }, write);
  return syntheticClass(site.className, { methods: [method] });
}
