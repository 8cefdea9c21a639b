import { Module } from '@nestjs/common';
import { AuthoritiesController } from './authorities/authorities.controller';
import { AuthoritiesService } from './authorities/authorities.service';
import { SearchController } from './search/search.controller';
import { SearchService } from './search/search.service';

/** The public face of the hub. It reads published data only, and uses no queue. */
@Module({ controllers: [SearchController, AuthoritiesController], providers: [SearchService, AuthoritiesService] })
export class LookupApp {}
