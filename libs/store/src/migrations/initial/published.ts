/** Everything that lookup reads is in this schema, and nothing in it is private. */
export const published = `
CREATE SCHEMA published;
GRANT SELECT ON migrations TO PUBLIC;

CREATE TABLE published.hub (
  id        uuid NOT NULL,
  -- The last change that took something back for privacy. No copy of the file from before it may be served.
  retracted bigint NOT NULL DEFAULT 0
);
INSERT INTO published.hub VALUES (gen_random_uuid());

-- Changes to public records, numbered in the order of their commits.
CREATE TABLE published.change (
  position   bigint PRIMARY KEY,
  at         timestamptz NOT NULL,
  serial     int NOT NULL,
  kind       text NOT NULL CHECK (kind IN ('created', 'updated', 'heading-changed', 'merged', 'split', 'withdrawn')),
  successors int[] NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON published.change EXECUTE FUNCTION refuse();

CREATE TABLE published.record (
  serial     int PRIMARY KEY,
  status     text NOT NULL CHECK (status IN ('approved', 'merged', 'split', 'withdrawn')),
  type       text NOT NULL,
  position   bigint NOT NULL, -- of its last change
  changed_at timestamptz NOT NULL,
  document   json CHECK ((document IS NOT NULL) = (status = 'approved')),
  reason     text,
  successors int[] NOT NULL
);
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON published.record EXECUTE FUNCTION refuse();

CREATE TABLE published.source (
  participant text COLLATE "C",
  local_id    text COLLATE "C",
  serial      int NOT NULL,
  PRIMARY KEY (participant, local_id)
);

-- One index in two parts: staff search the whole, the public only the published part.
CREATE TABLE search_key (
  public bool NOT NULL,
  rank   smallint NOT NULL,
  key    text COLLATE "C" NOT NULL,
  serial int NOT NULL,
  type   text NOT NULL
) PARTITION BY LIST (public);
CREATE TABLE published.search_key PARTITION OF search_key FOR VALUES IN (true);
CREATE TABLE provisional_search_key PARTITION OF search_key FOR VALUES IN (false);
CREATE INDEX ON search_key (rank, key, serial);
`;
