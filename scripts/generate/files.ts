// The files that are derived from the tables of instructions and of requests. They are committed, so that C and Verilog
// need no Node to build, and a test checks that they are up to date.

import { standardLibrary } from '../../tools/pipeline/library.ts';
import { cCases, cOpcodes, verilogOpcodes } from './constants.ts';
import { typeScriptOpcodes } from './enums.ts';
import { reference } from './reference.ts';
import { cRequests, javaLayout, javaRequests, javaWasiLayout } from './requests.ts';

export const GENERATED_FILES: Readonly<Record<string, () => string>> = {
  'src/opcodes.ts': typeScriptOpcodes,
  'docs/instructions.md': () => reference(standardLibrary()),
  'interpreters/c/opcodes.h': cOpcodes,
  'interpreters/c/cases.h': cCases,
  'interpreters/c/requests.h': cRequests,
  'translator/java/runtime/java/svm/Requests.java': javaRequests,
  'library-gen/embedded/Layout.java': javaLayout,
  'translator/wasm/imports/runtime/Layout.java': javaWasiLayout,
  'interpreters/verilog/opcodes.vh': verilogOpcodes,
};
