export const firstLoad = `
-- While a first load is matched, search_key stays empty. It is filled from national_record.terms afterwards.
ALTER TABLE published.hub ADD index_put_off bool NOT NULL DEFAULT false;

-- Whose source records it holds. A record that was approved before has none until it is next written, and is in no list.
ALTER TABLE national_record ADD participant_ids int[];
UPDATE national_record n SET participant_ids = ARRAY(
  SELECT DISTINCT participant_id FROM membership JOIN source_record ON id = source_id WHERE serial = n.serial)
WHERE status <> 'approved';

-- The short lists of a large file, which would otherwise walk past all the other rows.
CREATE INDEX ON national_record (status, serial) INCLUDE (type, participant_ids) WHERE status <> 'approved';
CREATE INDEX ON candidate (probability, a, b) WHERE kind <> 'duplicate';
CREATE INDEX ON candidate (probability, a, b) WHERE unsure;
CREATE INDEX ON change (event_id, serial, version) WHERE difference::text NOT LIKE '%"left":[]}';
`;
