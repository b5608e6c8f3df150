-- Times are milliseconds since 1970 by the database's clock.
CREATE TABLE jobs (
  number       ${counter},
  id           TEXT NOT NULL UNIQUE,
  lane         TEXT NOT NULL,
  batch        TEXT,
  name         TEXT NOT NULL,
  -- The name and the style's name in lower case: the databases disagree on the case of non-ASCII.
  name_key     TEXT NOT NULL,
  style_key    TEXT,
  order_json   TEXT NOT NULL,
  status       TEXT NOT NULL DEFAULT 'queued',
  stage        TEXT NOT NULL DEFAULT 'queued',
  progress     DOUBLE PRECISION NOT NULL DEFAULT 0,
  error        TEXT,
  notes_json   TEXT NOT NULL DEFAULT '[]',
  tries        INTEGER NOT NULL DEFAULT 0,
  -- Only the holder of the lease may change a running job.
  lease        TEXT,
  lease_until  BIGINT,
  -- Null while the broker still has to be told.
  published_at BIGINT,
  created_at   BIGINT NOT NULL,
  finished_at  BIGINT,
  -- A deleted job's row stays, unseen, until its files are gone.
  deleted      BOOLEAN NOT NULL DEFAULT FALSE,
  swept        BOOLEAN NOT NULL DEFAULT FALSE
);

CREATE INDEX jobs_by_lane ON jobs (status, lane, number);
CREATE INDEX jobs_by_batch ON jobs (batch) WHERE batch IS NOT NULL;
CREATE INDEX jobs_to_sweep ON jobs (finished_at) WHERE NOT swept;
CREATE UNIQUE INDEX style_names ON jobs (name_key)
  WHERE lane = 'training' AND status IN ('queued', 'running', 'done') AND NOT deleted;
