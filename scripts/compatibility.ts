import { readFileSync, writeFileSync } from 'node:fs';
import { PAGE, withTables } from './lib/compatibility-page';

writeFileSync(PAGE, withTables(readFileSync(PAGE, 'utf8')));
