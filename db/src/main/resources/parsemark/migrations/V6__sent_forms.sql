-- A form that a browser has sent lately, and the reply that it got. The reply is encrypted with a
-- key that only that browser can supply, and is null while the form is being acted on.
create table sent_form (
  id varchar primary key,
  reply varchar,
  shown boolean not null,
  repeat_until timestamp with time zone not null,
  expires_at timestamp with time zone not null
);
create index sent_form_expiry on sent_form (expires_at);
