import { type EntityType, entityTypes } from '@tenkyo/model';
import { version } from '@tenkyo/platform';
import { permanentUri, serviceName, typeNames } from '../authorities/wording';

export const typeOf = (type: EntityType) => ({ id: type, name: typeNames[type] });

export function manifestOf(baseUrl: string) {
  const service = (path: string) => ({ service_url: `${baseUrl}/reconcile`, service_path: path });
  return {
    versions: ['0.2'],
    name: serviceName,
    serviceVersion: version,
    documentation: `${baseUrl}/docs`,
    identifierSpace: permanentUri(baseUrl, ''),
    schemaSpace: `${baseUrl}/reconcile/properties#`,
    defaultTypes: entityTypes.map(typeOf),
    view: { url: permanentUri(baseUrl, '{{id}}') },
    preview: { url: `${baseUrl}/reconcile/preview/{{id}}`, width: 430, height: 300 },
    suggest: {
      entity: service('/suggest/entity'),
      type: service('/suggest/type'),
      property: service('/suggest/property'),
    },
    extend: { propose_properties: service('/properties') },
  };
}
