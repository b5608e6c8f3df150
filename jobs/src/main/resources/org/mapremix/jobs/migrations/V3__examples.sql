-- The batch of examples holds one map in each style, however many servers order it at once.
CREATE UNIQUE INDEX examples ON jobs (style_key)
  WHERE batch = '00000000-0000-0000-0000-000000000001'
    AND status IN ('queued', 'running', 'done') AND NOT deleted;
