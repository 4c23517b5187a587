// Removes invokedynamic. The JVM links each such site by running a bootstrap method; we know the few
// that javac uses, and write the class each would have made. The site becomes one static call into
// that class, so no instruction moves, and a method costs nothing until its code is asked for.

import { DerivedClass } from '../classfile/derived-class.ts';
import { displayClass } from '../classfile/descriptors.ts';
import { withCode } from '../classfile/method.ts';
import type {
  Code,
  DynamicInstruction,
  Instruction,
  JavaClass,
  JavaMethod,
  RawClass,
  RawCode,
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
  /** May replace a call, or the reading of a static field. */
  substitute(instruction: Instruction): Instruction;
}

export function desugar(host: RawClass, hooks: DesugarHooks): JavaClass {
  return new DesugaredClass(host, hooks);
}

class DesugaredClass extends DerivedClass implements JavaClass {
  private allMethods: readonly JavaMethod[] | undefined;
  private desugared: Map<RawMethod, JavaMethod> | undefined;
  private concatenations: Map<string, Instruction> | undefined;
  private siteCount = 0;
  private readonly codeOf = (raw: RawMethod): Code | undefined => this.rewrite(raw.code());

  constructor(
    host: RawClass,
    private readonly hooks: DesugarHooks,
  ) {
    super(host);
  }

  get methods(): readonly JavaMethod[] {
    this.allMethods ??= this.base.methods.map((raw) => this.methodFor(raw));
    return this.allMethods;
  }

  method(name: string, descriptor: string): JavaMethod | undefined {
    const raw = this.base.method(name, descriptor);
    return raw && this.methodFor(raw);
  }

  private methodFor(raw: RawMethod): JavaMethod {
    this.desugared ??= new Map();
    let method = this.desugared.get(raw);
    if (!method) {
      method = withCode(raw, this.codeOf);
      this.desugared.set(raw, method);
    }
    return method;
  }

  /** Most code has nothing to change, and is not copied. */
  private rewrite(code: RawCode | undefined): Code | undefined {
    if (!code) return undefined;
    const raw = code.instructions;
    let instructions: (Instruction | DynamicInstruction)[] | undefined;
    for (let i = 0; i < raw.length; i++) {
      const each = raw[i];
      const { op } = each;
      if (op !== 'invoke' && op !== 'getstatic' && op !== 'dynamic') continue;
      const replacement = op === 'dynamic' ? this.replace(each) : this.hooks.substitute(each);
      if (replacement === each) continue;
      instructions ??= raw.slice();
      instructions[i] = replacement;
    }
    return (instructions ? { ...code, instructions } : code) as Code;
  }

  private replace(site: DynamicInstruction): Instruction {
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
    if (!key) return this.callTo(site, word, desugaring);
    this.concatenations ??= new Map();
    const call = this.concatenations.get(key) ?? this.callTo(site, word, desugaring);
    this.concatenations.set(key, call);
    return call;
  }

  private callTo({ op, name, descriptor, bootstrap }: DynamicInstruction, word: string, make: Desugaring): Instruction {
    const className = syntheticName(this.name, word, this.siteCount++);
    const hostName = this.nesting?.simpleName ?? this.name.slice(this.name.lastIndexOf('/') + 1);
    try {
      const synthetic = make({ op, name, descriptor, bootstrap, className, hostName });
      this.hooks.define(synthetic);
      const method = { owner: className, name: synthetic.methods[0].name, descriptor };
      return { op: 'invoke', kind: 'static', method };
    } catch (error) {
      if (error instanceof UnsupportedSite) return { op: 'unsupported', feature: error.message };
      throw error;
    }
  }
}

function concatenationKey({ descriptor, bootstrap }: DynamicInstruction): string | undefined {
  const [recipe, ...constants] = bootstrap.args;
  return recipe?.type === 'string' && constants.length === 0 ? descriptor + recipe.value : undefined;
}
