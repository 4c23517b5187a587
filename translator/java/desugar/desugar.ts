// Removes invokedynamic. The JVM links each such site by running a bootstrap method; we know the few
// that javac uses, and write the class each would have made. The site becomes one static call into
// that class, so no instruction moves, and a method costs nothing until its code is asked for.

import { displayClass } from '../classfile/descriptors.ts';
import { withCode } from '../classfile/method.ts';
import type {
  Code,
  DynamicInstruction,
  Instruction,
  JavaClass,
  JavaMethod,
  RawClass,
  RawMethod,
} from '../classfile/model.ts';
import { type Desugaring, UnsupportedSite } from './call-site.ts';
import { syntheticName } from './code-builder.ts';
import { desugarConcat } from './concat.ts';
import { desugarLambda } from './lambda.ts';
import { desugarPatternSwitch } from './pattern-switch.ts';
import { desugarRecordMethod } from './record-methods.ts';

/** By bootstrap method: the word in the synthetic class's name, and what makes the class. */
const DESUGARINGS = new Map<string, readonly [string, Desugaring]>([
  ['java/lang/invoke/LambdaMetafactory.metafactory', ['Lambda', desugarLambda]],
  ['java/lang/invoke/LambdaMetafactory.altMetafactory', ['Lambda', desugarLambda]],
  ['java/lang/invoke/StringConcatFactory.makeConcat', ['Concat', desugarConcat]],
  ['java/lang/invoke/StringConcatFactory.makeConcatWithConstants', ['Concat', desugarConcat]],
  ['java/lang/runtime/ObjectMethods.bootstrap', ['Record', desugarRecordMethod]],
  ['java/lang/runtime/SwitchBootstraps.typeSwitch', ['Switch', desugarPatternSwitch]],
  ['java/lang/runtime/SwitchBootstraps.enumSwitch', ['Switch', desugarPatternSwitch]],
]);

export interface DesugarHooks {
  /** Is given each synthetic class before any code that refers to it is returned. */
  define(synthetic: JavaClass): void;
  /** May replace any other instruction. */
  substitute(instruction: Instruction): Instruction;
}

export function desugar(host: RawClass, { define, substitute }: DesugarHooks): JavaClass {
  const hostName = host.nesting?.simpleName ?? host.name.slice(host.name.lastIndexOf('/') + 1);
  const concatenations = new Map<string, Instruction>();
  let count = 0;

  function rewrite(site: Instruction | DynamicInstruction): Instruction {
    if (site.op !== 'dynamic') return substitute(site);
    const { owner, name } = site.bootstrap.method.member;
    const isCall = site.descriptor[0] === '(';
    const known = isCall ? DESUGARINGS.get(`${owner}.${name}`) : undefined;
    if (!known) {
      const what = isCall ? 'invokedynamic' : 'a dynamic constant';
      return { op: 'unsupported', feature: `${what} with the bootstrap method ${displayClass(owner)}.${name}` };
    }
    const [word, desugaring] = known;
    // Equal concatenations can share their code. Lambdas cannot: each site's has its own identity.
    const key = word === 'Concat' ? concatenationKey(site) : undefined;
    const call = (key && concatenations.get(key)) || callTo(site, syntheticName(host.name, word, count++), desugaring);
    if (key) concatenations.set(key, call);
    return call;
  }

  function callTo(site: DynamicInstruction, className: string, desugaring: Desugaring): Instruction {
    try {
      const synthetic = desugaring({ ...site, className, hostName });
      define(synthetic);
      const { owner, name, descriptor } = synthetic.methods[0];
      return { op: 'invoke', kind: 'static', method: { owner, name, descriptor } };
    } catch (error) {
      if (error instanceof UnsupportedSite) return { op: 'unsupported', feature: error.message };
      throw error;
    }
  }

  return { ...host, methods: host.methods.map((method) => rewriteLazily(method, rewrite)) };
}

function concatenationKey({ descriptor, bootstrap }: DynamicInstruction): string | undefined {
  const [recipe, ...constants] = bootstrap.args;
  return recipe?.type === 'string' && constants.length === 0 ? descriptor + recipe.value : undefined;
}

function rewriteLazily(
  method: RawMethod,
  rewrite: (each: Instruction | DynamicInstruction) => Instruction,
): JavaMethod {
  return withCode(method, (): Code | undefined => {
    const raw = method.code();
    return raw && { ...raw, instructions: raw.instructions.map(rewrite) };
  });
}
