#!/usr/bin/env node
require("../dist/stratafs.cjs");
