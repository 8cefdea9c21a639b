import { runToExit, serve } from '@tenkyo/platform';
import { MatcherApp } from './matcher.module';

runToExit(() => serve([MatcherApp]));
