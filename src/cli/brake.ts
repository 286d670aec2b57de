import type { Command } from "commander";

export function addBrake(_program: Command): void {}
