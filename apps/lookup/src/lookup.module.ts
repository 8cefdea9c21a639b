import { Module } from '@nestjs/common';
import { AuthoritiesController } from './authorities/authorities.controller';
import { AuthoritiesService } from './authorities/authorities.service';

/** The public face of the hub. It reads published data only, and uses no queue. */
@Module({ controllers: [AuthoritiesController], providers: [AuthoritiesService] })
export class LookupApp {}
