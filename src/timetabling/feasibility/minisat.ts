import fs from "node:fs";
import { compileFunction } from "node:vm";

/** The C interface of logic-solver's MiniSat build. Its own wrapper keeps a copy of every clause, which we cannot afford. */
interface Native {
  readonly HEAP8: Int8Array;
  readonly HEAP32: Int32Array;
  _createTheSolver(): void;
  _ensureVar(variable: number): void;
  _malloc(bytes: number): number;
  _addClause(zeroTerminated: number): number;
  _solve(): number;
  _getSolution(): number;
}

/** The build's heap cannot grow, and its 64 MB are too few for a national network. Untouched pages cost nothing. */
const HEAP_BYTES = 2 ** 30;
const LONGEST_CLAUSE = 15;

/** So many short clauses leave room in the heap for those that are learnt. */
export const CLAUSE_CAPACITY = 8_000_000;

/** A literal that never holds. */
export const FALSE = 0;

let instantiate: (() => Native) | undefined;

function load(): () => Native {
  const source = fs.readFileSync(require.resolve("logic-solver/minisat.js"), "utf8");
  const enlarged = source.replace('Module["TOTAL_MEMORY"]||67108864', String(HEAP_BYTES));
  return (compileFunction(`${enlarged}\nreturn C_MINISAT;`) as () => () => Native)();
}

/** MiniSat (Eén and Sörensson, 2003). Variables count from 1, and a negative literal is a negated variable. */
export class MiniSat {
  private readonly native = (instantiate ??= load())();
  private readonly clauseAddress: number;

  constructor(variableCount: number) {
    this.native._createTheSolver();
    this.native._ensureVar(variableCount);
    this.clauseAddress = this.native._malloc(4 * (LONGEST_CLAUSE + 1));
  }

  addClause(literals: readonly number[]): void {
    const heap = this.native.HEAP32;
    let word = this.clauseAddress / 4;
    for (const literal of literals) if (literal !== FALSE) heap[word++] = literal;
    heap[word] = 0;
    this.native._addClause(this.clauseAddress);
  }

  /** The value of each variable, or undefined if the clauses are unsatisfiable. It blocks its thread until it knows. */
  solve(): ((variable: number) => boolean) | undefined {
    if (!this.native._solve()) return undefined;
    const address = this.native._getSolution();
    return (variable) => this.native.HEAP8[address + variable - 1] === 0;
  }
}
