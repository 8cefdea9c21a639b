import { runToExit, serve } from '@tenkyo/platform';
import { RegistryApp } from './registry.module';

runToExit(() => serve([RegistryApp]));
