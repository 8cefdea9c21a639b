import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { nationalId, nationalRecordSchema } from '@tenkyo/model';
import { Answers, pageOf, QueryOf, type SearchQuery, searchQuerySchema, sendProblem } from '@tenkyo/platform';
import type { FastifyReply } from 'fastify';
import { AuthoritiesService } from './authorities.service';

const pathOf = (id: string) => `/api/v1/authorities/${id}`;

@ApiTags('Lookup')
@Controller('api/v1')
export class AuthoritiesController {
  constructor(private readonly authorities: AuthoritiesService) {}

  @Get('authorities')
  @Answers('Find approved records by written name, reading or romaji, best first', 200, pageOf(nationalRecordSchema))
  search(@QueryOf(searchQuerySchema) query: SearchQuery) {
    return this.authorities.search(query);
  }

  @Get('authorities/:id')
  @Answers('An approved record', 200, nationalRecordSchema, {
    300: 'Split; the body names the successors',
    301: 'Merged; Location names the successor',
    404: 'Unknown or provisional',
    410: 'Withdrawn; the body says why',
  })
  async get(@Param('id') id: string, @Res() reply: FastifyReply): Promise<void> {
    const { status, document, reason, ...publication } = await this.authorities.get(id);
    const successors = publication.successors.map(nationalId);
    if (document) void reply.send(document);
    else if (status === 'withdrawn') sendProblem(reply, 410, `${id} was withdrawn: ${reason ?? ''}`, { id, reason });
    else if (status === 'split') void reply.status(300).send({ id, status, successors });
    else void reply.status(301).header('location', pathOf(successors.join())).send({ id, status, successors });
  }

  @Get('sources/:participant/:localId')
  @Answers("Redirect from a participant's own id to the record that holds it", 302, undefined, {
    404: 'In no approved record',
  })
  async resolve(
    @Param('participant') participant: string,
    @Param('localId') localId: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    void reply.redirect(pathOf(await this.authorities.resolve(participant, localId)), 302);
  }
}
