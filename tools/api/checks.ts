// Refuses options that make no sense, since JavaScript's callers have no compiler to do it.

import { ENGINE_NAMES } from '../../interpreters/provided.ts';
import { UsageError } from '../../src/errors.ts';
import type { MachineOptions } from './types.ts';

/** Unlike `instanceof`, this knows the objects of another realm, such as a test runner's. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

const isRecord = (value: unknown): boolean => ['Object', 'Module'].includes(kindOf(value));
export const isString = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isBytes = (value: unknown): value is Uint8Array => kindOf(value) === 'Uint8Array';
export const isData = (value: unknown): value is string | Uint8Array => isString(value) || isBytes(value);
export const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
export const isDuration = (value: unknown): boolean => typeof value === 'number' && value >= 0;

export function demand(isSo: boolean, name: string, wanted: string): void {
  if (!isSo) throw new UsageError(`${name} must be ${wanted}`);
}

/** For what may be left out, as undefined or null. */
export function allow(value: unknown, name: string, test: (value: unknown) => boolean, wanted: string): void {
  demand(value === undefined || value === null || test(value), name, wanted);
}

/** All but the input, which each way of running takes in forms of its own. */
export function checkOptions(options: MachineOptions): void {
  demand(typeof options === 'object' && options !== null, 'the options', 'an object');
  const { engine = 'fast', provide, without, onOutput, onError } = options;
  if (!ENGINE_NAMES.includes(engine))
    throw new UsageError(`there is no engine '${engine}'; they are ${ENGINE_NAMES.join(', ')}`);
  for (const [name, list] of Object.entries({ provide, without }))
    demand(list === undefined || isString(list), name, "a string, such as 'dmm32,sys'");
  for (const [name, listener] of Object.entries({ onOutput, onError }))
    demand(!listener || isFunction(listener), name, 'a function');
  allow(options.args, 'args', Array.isArray, 'an array of strings');
  checkLimits(options);
  checkGrants(options);
}

export function checkPlainInput(input: unknown): void {
  allow(input, 'input', (value) => isData(value) || isFunction(value), 'a string, a Uint8Array or a function');
}

function checkLimits({ maxSteps, maxMemory, maxOutput, maxFileBytes, maxTime }: MachineOptions): void {
  for (const [name, limit] of Object.entries({ maxSteps, maxMemory, maxOutput, maxFileBytes }))
    demand(limit === undefined || isCount(limit), name, 'a whole number');
  demand(maxTime === undefined || isDuration(maxTime), 'maxTime', 'a number of milliseconds');
}

function checkGrants({ files, dirs, env, functions }: MachineOptions): void {
  allow(files, 'files', isRecord, 'an object that holds contents by path');
  allow(dirs, 'dirs', isStrings, "an array of 'PATH' or 'PATH:ro'");
  allow(env, 'env', isRecord, 'an object that holds strings by name');
  allow(functions, 'functions', isRecord, 'an object that holds functions by name');
  for (const [name, value] of Object.entries(env ?? {})) {
    demand(/^[^=\0]+$/.test(name), `the name ${JSON.stringify(name)} in env`, "some text with no '=' or zero");
    demand(value === undefined || (isString(value) && !value.includes('\0')), `env.${name}`, 'a string with no zero');
  }
  for (const [name, body] of Object.entries(functions ?? {}))
    demand(isFunction(body), `functions[${JSON.stringify(name)}]`, 'a function');
}
