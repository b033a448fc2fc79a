// What Base-Makefile calls: make.js TARGET CONFIG [key=value ...]
import { openFromArguments, runMain } from "../core/program";
import { runTarget } from "./targets";

const [target, ...rest] = process.argv.slice(2);
runMain(() => runTarget(target, openFromArguments(rest)));
