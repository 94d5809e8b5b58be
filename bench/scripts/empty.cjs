// Node's own start-up, which every command pays.
process.exitCode = 0;
