#!/usr/bin/env bash
# Tests SqlGuesser on PostgreSQL, on a ClickHouse cluster of two shards and on a current, embedded ClickHouse. It installs
# Debian's servers if they are absent, starts them on loopback with temporary data, and stops them however it ends.
# Usage: bash scripts/test-databases.sh [COMMAND...]
# A command, such as `node examples/sql/postgres.mjs`, runs beside the servers in place of the tests.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1
PATH=$PATH:/usr/sbin

policy=/usr/sbin/policy-rc.d
owns_policy=false
servers=()
work=$(mktemp -d) || exit 1
chmod 755 "$work"

clean_up() {
  if $owns_policy; then rm -f "$policy"; fi
  # The data is thrown away, so nothing needs flushing. PostgreSQL takes its children with it on SIGQUIT.
  if [[ -n ${postgres_pid:-} ]]; then kill -QUIT "$postgres_pid" 2>/dev/null; fi
  if ((${#servers[@]} > 0)); then kill -KILL "${servers[@]}" 2>/dev/null; fi
  wait 2>/dev/null
  rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

give_up() {
  echo "$1" >&2
  tail -n 20 "$work"/*.log >&2 2>/dev/null
  echo "0 passed, 1 failed"
  exit 1
}

postgres_folder() {
  local found
  found=$(compgen -G '/usr/lib/postgresql/*/bin/postgres' | sort -V | tail -n 1)
  [[ -n $found ]] && dirname "$found"
}

install_servers() {
  local missing=()
  postgres_folder >/dev/null || missing+=(postgresql)
  command -v clickhouse-server >/dev/null || missing+=(clickhouse-server)
  if ((${#missing[@]} == 0)); then return; fi
  ((EUID == 0)) || give_up "Install these packages, or run this once as root: ${missing[*]}"
  # Debian starts a service on installing it, unless this file forbids that.
  if [[ ! -e $policy ]]; then
    owns_policy=true
    printf '#!/bin/sh\nexit 101\n' >"$policy" && chmod +x "$policy"
  fi
  echo "Installing ${missing[*]}"
  { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"; } \
    >"$work/install.log" 2>&1 || give_up "Could not install ${missing[*]}."
  if [[ -d /run/systemd/system ]]; then systemctl disable --now "${missing[@]}" >>"$work/install.log" 2>&1; fi
  if $owns_policy; then rm -f "$policy" && owns_policy=false; fi
}

free_ports() {
  node --input-type=module -e '
    import { once } from "node:events";
    import { createServer } from "node:net";
    const servers = Array.from({ length: process.argv[1] }, () => createServer().listen(0, "127.0.0.1"));
    await Promise.all(servers.map((server) => once(server, "listening")));
    console.log(servers.map((server) => server.address().port).join(" "));
    for (const server of servers) server.close();' "$1"
}

# wait_for NAME PID COMMAND...
wait_for() {
  local name=$1 pid=$2 deadline=$((SECONDS + 90))
  shift 2
  until "$@" >/dev/null 2>&1; do
    if ! kill -0 "$pid" 2>/dev/null || ((SECONDS > deadline)); then give_up "$name did not start."; fi
    sleep 0.2
  done
}

start_postgres() {
  local data=$work/postgres as_owner=(env -C "$work")
  mkdir "$data"
  echo "$password" >"$data.password"
  # PostgreSQL refuses to run as root.
  if ((EUID == 0)); then
    chown postgres "$data" "$data.password"
    as_owner+=(setpriv --reuid=postgres --regid=postgres --clear-groups)
  fi
  "${as_owner[@]}" "$postgres_bin/initdb" -D "$data" -U ogive -A scram-sha-256 --pwfile="$data.password" \
    -E UTF8 --locale=C.UTF-8 --no-sync >"$data.log" 2>&1 || give_up "initdb failed."
  "${as_owner[@]}" "$postgres_bin/postgres" -D "$data" -h 127.0.0.1 -p "$postgres_port" -k "" -F >>"$data.log" 2>&1 &
  postgres_pid=$!
}

# start_shard NUMBER HTTP_PORT TCP_PORT
start_shard() {
  local data=$work/shard$1 port shards=""
  mkdir "$data"
  for port in "$tcp_port1" "$tcp_port2"; do
    shards+="<shard><replica><host>127.0.0.1</host><port>$port</port><password>$password</password></replica></shard>"
  done
  cat >"$data/config.xml" <<XML
<yandex>
  <logger><level>warning</level><console>1</console></logger>
  <listen_host>127.0.0.1</listen_host>
  <http_port>$2</http_port>
  <tcp_port>$3</tcp_port>
  <path>$data/</path>
  <keep_alive_timeout>600</keep_alive_timeout>
  <timezone>Asia/Tokyo</timezone>
  <mark_cache_size>268435456</mark_cache_size>
  <users_config>config.xml</users_config>
  <remote_servers><pair>$shards</pair></remote_servers>
  <profiles><default/></profiles>
  <quotas><default/></quotas>
  <users>
    <default>
      <password>$password</password>
      <networks><ip>127.0.0.1</ip></networks>
      <profile>default</profile>
      <quota>default</quota>
    </default>
  </users>
</yandex>
XML
  env -C "$data" clickhouse-server --config-file="$data/config.xml" >"$data.log" 2>&1 &
  servers+=($!)
  disown
}

answers() {
  node -e 'fetch(process.argv[1]).then(({ ok }) => process.exit(ok ? 0 : 1))' "http://127.0.0.1:$1/ping"
}

[[ -x node_modules/.bin/vitest ]] || node scripts/setup.mjs || give_up "Could not install the tools."
install_servers
postgres_bin=$(postgres_folder)
password=$(node -p 'crypto.randomUUID()')
read -r postgres_port http_port1 tcp_port1 http_port2 tcp_port2 < <(free_ports 5)

shared_mask=$(umask)
umask 077
start_postgres
start_shard 1 "$http_port1" "$tcp_port1"
start_shard 2 "$http_port2" "$tcp_port2"
umask "$shared_mask"
wait_for PostgreSQL "$postgres_pid" "$postgres_bin/pg_isready" -h 127.0.0.1 -p "$postgres_port"
wait_for "The first shard" "${servers[0]}" answers "$http_port1"
wait_for "The second shard" "${servers[1]}" answers "$http_port2"

export OGIVE_POSTGRES="postgres://ogive:$password@127.0.0.1:$postgres_port/postgres"
export OGIVE_CLICKHOUSE="http://127.0.0.1:$http_port1/?password=$password http://127.0.0.1:$http_port2/?password=$password"
if (($# > 0)); then
  "$@"
  exit
fi

# The last ClickHouse test stops this shard.
export OGIVE_SHARD_PID=${servers[1]} OGIVE_CHDB=1
node_modules/.bin/vitest run --maxWorkers 3 --reporter=default --reporter=json --outputFile.json="$work/report.json" \
  packages/infer/test/sql-postgres packages/infer/test/sql-clickhouse packages/infer/test/sql-chdb
status=$?
[[ -s $work/report.json ]] || give_up "The tests left no report."
# With the servers up, nothing may be skipped.
read -r passed failed < <(node -p '
  const { numPassedTests, numTotalTests } = require(process.argv[1]);
  `${numPassedTests} ${numTotalTests - numPassedTests}`' "$work/report.json")
if ((failed == 0 && (status != 0 || passed == 0))); then failed=1; fi
echo "$passed passed, $failed failed"
((failed == 0))
