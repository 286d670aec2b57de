print:
  columns:
    - { label: "Dragfordon nr<br><br>Bandel:", cell: "{line}", wrap: false }
    - { label: Ånglok, turned: true, cell: "{Ånglok}" }
    - { label: [motorlok, "{column}"], each: [1—4, 5—6, 7—17] }
    - { label: [motorlok, "T 21,<br>T 22"], cell: "{T 21, T 22}" }
    - { label: ["Räls-<br>bussar", 1—4], cell: "{Rälsbussar 1—4}" }
    - { label: [Banans sth, "För ång- o.<br>motorlok"], cell: "{Banans sth, lok}", edge: heavy }
    - { label: [Banans sth, "För räls-<br>bussar"], cell: "{Banans sth, rälsbussar}" }
