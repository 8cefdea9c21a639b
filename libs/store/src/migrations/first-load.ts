export const firstLoad = `
-- While a first load is matched, search_key stays empty. It is filled from national_record.terms afterwards.
ALTER TABLE published.hub ADD index_put_off bool NOT NULL DEFAULT false;

-- The short lists of a large file, which would otherwise walk past all the other rows.
CREATE INDEX ON national_record (status, serial) INCLUDE (type) WHERE status <> 'approved';
CREATE INDEX ON candidate (probability, a, b) WHERE kind <> 'duplicate';
CREATE INDEX ON candidate (probability, a, b) WHERE unsure;
CREATE INDEX ON change (event_id, serial, version) WHERE difference::text NOT LIKE '%"left":[]}';
`;
