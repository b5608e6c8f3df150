-- These tables stay empty while the files of jobs are in a data folder.
CREATE TABLE store (
  id      INTEGER PRIMARY KEY CHECK (id = 1),
  address TEXT NOT NULL
);

-- Every object that the bucket may hold. The id is its key, without the store's prefix.
CREATE TABLE objects (
  id          TEXT PRIMARY KEY,
  -- What it was sent for. The folder of an edit's parent holds it too.
  job         TEXT NOT NULL,
  folder      TEXT NOT NULL,
  size        BIGINT NOT NULL,
  checksum    BIGINT NOT NULL,
  modified_at BIGINT NOT NULL,
  -- Whether it has ever become a file.
  accepted    BOOLEAN NOT NULL DEFAULT FALSE,
  -- From then on it is deleted as soon as it is no folder's file. Null while it is its own folder's.
  free_at     BIGINT
);

CREATE TABLE folders (
  path       TEXT PRIMARY KEY,
  job        TEXT NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE TABLE files (
  folder TEXT NOT NULL,
  name   TEXT NOT NULL,
  object TEXT NOT NULL,
  PRIMARY KEY (folder, name)
);

CREATE INDEX objects_by_job ON objects (job);
CREATE INDEX objects_to_free ON objects (free_at) WHERE free_at IS NOT NULL;
CREATE INDEX files_by_object ON files (object);
