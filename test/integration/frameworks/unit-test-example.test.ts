import { it } from 'node:test';
import { runModule } from '../../docs/run-module.js';
import { exampleUnder } from './guide.js';

it("the guide's unit test gives the result that it shows, under jsdom", () =>
  runModule(exampleUnder('Unit tests'), (name) => import.meta.resolve(name)));
