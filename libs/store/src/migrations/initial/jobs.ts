export const jobs = `
-- A job that failed every attempt. It is not queued again until someone asks.
CREATE TABLE parked_job (
  queue     text,
  data      jsonb,
  error     text NOT NULL,
  parked_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (queue, data)
);
`;
