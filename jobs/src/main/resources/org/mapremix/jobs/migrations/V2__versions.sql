-- The map or region that an edit was made from or, once that is deleted, the one before it.
ALTER TABLE jobs ADD COLUMN parent TEXT;

CREATE INDEX jobs_by_parent ON jobs (parent) WHERE parent IS NOT NULL;
