import { sql, type Kysely } from 'kysely';

/** The log and its content, which can be added to and never changed. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table events (
      position bigint primary key check (position > 0),
      time bigint not null,
      revision integer not null,
      stream text collate "C" not null,
      bytes bytea not null,
      unique (stream, revision)
    );

    create table contents (
      digest text collate "C" primary key,
      bytes bytea not null
    );

    create function refuse_change() returns trigger language plpgsql as $$
    begin
      raise exception 'The ledger is append-only: % on % is refused', tg_op, tg_table_name;
    end $$;

    create trigger append_only before update or delete or truncate on events
      for each statement execute function refuse_change();
    create trigger append_only before update or delete or truncate on contents
      for each statement execute function refuse_change();

    -- Appends many commands in one commit, one array element per event and at most one command per stream.
    -- A command whose stream is not at its expected revision is left out.
    create function append_events(
      streams text[], expected integer[], revisions integer[], times bigint[],
      starts integer[], lengths integer[], data bytea, anchor_position bigint, anchor_hash bytea
    ) returns table (event_position bigint, event_time bigint, event_stream text)
    language plpgsql set plan_cache_mode = force_generic_plan as $$
    declare
      head bigint;
      head_time bigint;
    begin
      if current_setting('synchronous_commit') = 'off' then
        perform set_config('synchronous_commit', 'on', true);
      end if;
      -- Held until the commit is visible, so positions appear in order and without gaps.
      perform pg_advisory_xact_lock(1918987621, 1);
      if anchor_position > 0 and anchor_hash is distinct from
          (select sha256('\\x00'::bytea || bytes) from events where position = anchor_position) then
        raise exception 'The log no longer holds event % as it was', anchor_position using errcode = 'RL001';
      end if;
      select position, time into head, head_time from events order by position desc limit 1;
      return query
        insert into events (position, time, revision, stream, bytes)
        select coalesce(head, 0) + row_number() over earlier, greatest(head_time, max(e.time) over earlier),
          e.revision, e.stream, substring(data from e.start for e.length)
        from unnest(streams, expected, revisions, times, starts, lengths)
          with ordinality as e(stream, expected, revision, time, start, length, n)
        where e.expected = coalesce(
          (select revision from events where stream = e.stream collate "C" order by revision desc limit 1), 0)
        window earlier as (order by e.n)
        returning position, time, stream::text;
    end $$;
  `.execute(db);
}
