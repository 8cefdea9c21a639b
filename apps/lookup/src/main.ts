import { runToExit, serve } from '@tenkyo/platform';
import { LookupApp } from './lookup.module';

runToExit(() => serve([LookupApp]));
