cxc:
  target: scratch
  outputs:
    scratch:
      type: duckdb
      path: "{{ env_var('CXC_DBT_DATABASE', ':memory:') }}"
      threads: 1
      config_options:
        autoinstall_known_extensions: false
