export const firstLoad = `
-- While a first load is matched, search_key stays empty. It is filled from national_record.terms afterwards.
ALTER TABLE published.hub ADD index_put_off bool NOT NULL DEFAULT false;

-- The reviewers' lists, which would otherwise walk past every approved record.
CREATE INDEX ON national_record (status, serial) INCLUDE (type) WHERE status <> 'approved';
`;
