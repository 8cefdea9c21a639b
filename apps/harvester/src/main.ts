import { runToExit, serve } from '@tenkyo/platform';
import { HarvesterApp } from './harvester.module';

runToExit(() => serve([HarvesterApp]));
